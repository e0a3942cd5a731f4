extension JSCodecs {
    /// `wrap` gets a handle of the function, for `call`.
    static func function<Closure>(
        _ callback: @escaping (Closure, AnyJSArray) throws -> JSValue, _ wrap: @escaping (JSHandle) -> Closure
    ) -> JSCodec<Closure> {
        JSCodec(
            encode: { closure in .object(JSFunction.variadic { _, arguments in try callback(closure, arguments) }) },
            decode: { wrap(JSHandle(asJSHandle: $0)) })
    }

    /// Calls a function that has left the library.
    static func call<Value>(
        _ function: JSHandle, _ result: JSCodec<Value>, _ arguments: @autoclosure () -> [JSValue]
    ) throws -> Value {
        try JSLibrary.enter { result.decode(try function.jsValue.asFunction.apply(.undefined, AnyJSArray(arguments()))) }
    }
}
