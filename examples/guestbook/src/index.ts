#compiler {
  build("server", "typescript", "node");
  build("web", "typescript", "web");
  build("desktop", "java", "jvm");
  build("terminal", "swift", process.platform === "darwin" ? "macos" : "linux");
}
#compiler Sempiler.setDisplayName("Guestbook");

// The server and the page start from their own folders.
#if (target_language("java") || target_language("swift")) {
  import "./visit";
}
