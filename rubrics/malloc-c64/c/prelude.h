/* Read before each of your files. It makes mm.c name its functions mm_malloc, and so on. */
#define DRIVER 1
