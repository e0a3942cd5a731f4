#compiler {
  build("server", "typescript", "node");
  build("script", "typescript", "node");
  build("desktop", "java", "jvm");
  build("tool", "swift", "linux");
}
#if (!artifact_name("server")) {
  import "./tour";
}
