/// Every error. Its `jsClass()` tells which kind it is.
class JSError: JSObject {
    final var jsErrorName: JSString = "Error"

    override func jsClass() -> JSClass { JSClass.builtin(jsErrorName) }
    override func jsTag() -> JSString { "Error" }
}
