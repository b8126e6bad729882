/* Prints what many corners of C come to, for comparing with a native build. */
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "allocgrade.h"

static uint64_t hash;
static void mix(uint64_t value) { hash = (hash ^ value) * 1099511628211u + (hash >> 29); }
static void show(const char *what) { printf("%s %" PRIx64 "\n", what, hash); }

static const int64_t samples[] = {0, 1, -1, 2, 7, -128, 255, 65535, INT_MAX, INT_MIN, 1LL << 40, INT64_MAX, INT64_MIN + 1};
#define SAMPLES (sizeof samples / sizeof *samples)

#define INTEGER(name, T) \
    static void name(T a, T b) { \
        T sum = a + b, shifted = a << (b & 7); \
        mix(sum); mix(shifted); mix((T)(a - b)); mix((T)(a * b)); mix(a & b); mix(a | b); mix(a ^ b); \
        mix(a >> (b & 7)); mix(!a); mix(~a); mix(a && b); mix(a || b); mix(a > b ? 3 : 5); \
        mix(a < b); mix(a <= b); mix(a > b); mix(a >= b); mix(a == b); mix(a != b); \
        if (a < b) mix(1); if (a <= b) mix(2); if (a > b) mix(3); if (a >= b) mix(4); if (a != b) mix(5); \
        if (b != 0 && b != (T)-1) { mix(a / b); mix(a % b); } \
        mix((int64_t)((double)a / 4)); mix((int64_t)((float)a / 1024)); \
    }
INTEGER(of_i8, int8_t) INTEGER(of_u8, uint8_t) INTEGER(of_i16, int16_t) INTEGER(of_u16, uint16_t)
INTEGER(of_i32, int32_t) INTEGER(of_u32, uint32_t) INTEGER(of_i64, int64_t) INTEGER(of_u64, uint64_t)

static void bits(uint64_t a, unsigned b) {
    size_t product;
    if (a != 0) mix(__builtin_clzll(a) + 100 * __builtin_ctzll(a));
    if (b != 0) mix(__builtin_clz(b) + 100 * __builtin_ctz(b));
    mix(__builtin_popcountll(a)); mix(__builtin_bswap32(b)); mix(ffs(b)); mix(abs((short)b)); mix(labs((short)a));
    mix(__builtin_mul_overflow((size_t)a, (size_t)(int)b, &product)); mix(product);
}

static void floats(double a, float b) {
    union { double number; uint64_t bits; } sum = {a + b};
    if (a == a) mix(sum.bits);
    mix(a < b); mix(a <= b); mix(a > b); mix(a >= b); mix(a == b); mix(a != b);
    if (a < b) mix(1); if (!(a >= b)) mix(2); if (b > a) mix(3); if (!(b <= a)) mix(4);
    if (fabs(a) < 1e9) {
        mix((int)floor(a)); mix((int)ceil(a)); mix((int)round(a)); mix((unsigned)sqrt(fabs(a)));
        mix((uint64_t)fabs(a)); mix((int)-a); mix((int)fmod(a, 7)); mix((int)log2(fabs(a) + 1));
    }
}

typedef struct { char tag; int64_t big; unsigned low : 3, high : 12; int more[40]; } record;

static record changed(record r) {
    r.low += 5;
    r.more[39] = r.high--;
    return r;
}

static int sum_of(int count, ...) {
    va_list all;
    va_start(all, count);
    int sum = 0;
    while (count-- > 0) sum += va_arg(all, int);
    va_end(all);
    return sum;
}

static int tangled(int n) {
    int turns = 0;
    if (n & 1) goto odd;
even:
    if (n <= 0) return turns;
    n -= 3, turns++;
odd:
    switch (n % 7) {
    case 0: turns += 10;
    case 1: n--; break;
    case 2: case 3: n -= 2; goto odd;
    case 5: return -turns;
    }
    goto even;
}

static int squares(int count) {
    int table[count];
    for (int i = 0; i < count; i++) table[i] = i * i;
    return table[count - 1] + (count > 1 ? squares(count - 1) : 0);
}

static int leaf(int count) {
    char table[count];
    return table[0] = table[count - 1] = 7;
}

/* Far more than the 64 KB that a JVM method can hold. */
#define X4(s) s s s s
static double huge(int rounds, uint64_t seed, float scale) {
    for (int i = 0; i < rounds; i++) {
        X4(X4(X4(X4(X4(if (seed & 8) seed = seed * 31 + i; else seed ^= seed >> 7 | 8; mix(seed);)))))
        if (seed % 5 == 0) continue;
        if (i == 6) return -scale;
    }
    return scale + seed % 1000;
}

static int started;
__attribute__((constructor)) static void start(void) { started++; }

void allocgrade_init(void *memory, size_t size, size_t alignment) {
    for (int i = 0; i < SAMPLES; i++) {
        for (int j = 0; j < SAMPLES; j++) {
            int64_t a = samples[i], b = samples[j];
            of_i8(a, b); of_u8(a, b); of_i16(a, b); of_u16(a, b);
            of_i32(a, b); of_u32(a, b); of_i64(a, b); of_u64(a, b);
            bits(a, b);
            floats(i == 3 ? NAN : (int)a / 2.0, (short)b);
        }
        show("numbers");
    }
    record r = changed(changed((record){'x', -5, 6, 0}));
    printf("%c %" PRId64 " %d %d %d\n", r.tag, r.big, r.low, r.high, r.more[39]);
    int (*const functions[])(int) = {tangled, squares, abs};
    for (int i = 1; i < 60; i++) mix(functions[i % 3](i));
    mix(leaf(5000));
    show("control");
    printf("%d %d %.1f\n", started, sum_of(3, 1, 20, 300), huge(3, 5, 1.5f));
    printf("%.1f\n", huge(40, 6, 2.5f));
    show("huge");

    char text[40], *heap = memory;
    snprintf(text, 9, "%s-%04d-lost", "abc", -7);
    strcat(strcpy(heap + 3, text), "!");
    memmove(heap + 5, heap + 3, 10);
    strncpy(text, heap + 3, sizeof text);
    printf("%s %zu %d %d\n", text, strlen(heap + 3), strcmp(text, "b") < 0, (int)(strchr(text, '!') - text));
    printf("[%5d|%-5u|%#06x|%hhd|%lX|%.2s|%*c|%%|%p|%8.3f|%g|%e]\n", -42, 42, 255, 200, -1L, "xyz", 3, 'q', NULL, M_PI, 0.25, 1e10);
    puts("done");
}

void *allocgrade_allocate(size_t size) { return NULL; }
void allocgrade_free(void *block) {}
