package allocgrade.cli.common;

import allocgrade.io.UserSetting;

/** Words messages for the command line. */
public final class Flags {
  private Flags() {}

  /** Returns the message with a flag in place of each {@link UserSetting} that it names. */
  public static String in(String message) {
    String worded = message;
    for (UserSetting setting : UserSetting.values()) {
      worded = worded.replace(setting.toString(), of(setting));
    }
    return worded;
  }

  private static String of(UserSetting setting) {
    return switch (setting) {
      case OUTPUT_FOLDER -> "--out";
      case SOURCES_FOLDER -> "--sources";
      case RUBRIC -> "--rubric";
      case SOLUTION -> "--solution";
      case JOBS -> "--jobs";
      case SHARD -> "--shard";
      case MARKS -> "--marks";
      case COLUMN -> "--column";
      case LAYOUT -> "--layout";
      case SUBFOLDER -> "--subfolder";
      case ROSTER -> "--roster";
      case GRADEBOOK -> "--gradebook";
      case DUE -> "--due";
      case KEEP_MARKS -> "--keep-marks";
      case HIDDEN_CRITERIA -> "--with-hidden";
      case DESPITE_PENDING -> "--force";
      case SEEDS -> "--seeds";
      case WORKLOAD -> "--workload";
      case ENCODING -> "--encoding";
    };
  }
}
