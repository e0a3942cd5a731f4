/// What the portable library needs from the platform.
enum JSRuntime {
    static func print(_ text: JSString) { JSConsole.writeLine(text, isError: false) }
    static func printError(_ text: JSString) { JSConsole.writeLine(text, isError: true) }
    static func fault(_ text: JSString) { JSConsole.fail(text) }
}
