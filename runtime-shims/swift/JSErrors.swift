/// Makes errors. These are kept out of `JSError` so that a program's own errors do not inherit them.
enum JSErrors {
    static func make(_ className: JSString) -> JSError {
        let error = JSError()
        error.jsErrorName = className
        return error
    }

    static func of(_ className: JSString, _ message: JSString) -> JSError {
        let error = make(className)
        error.jsDefine(.string("message"), .string(message), flags: JSProperty.hidden)
        return error
    }

    static func joined(name: JSString, message: JSString) -> JSString {
        name.isEmpty || message.isEmpty ? name + message : "\(name): \(message)"
    }

    /// JavaScript leaves stack traces open, and these errors have none.
    static func captureStackTrace(_ target: JSValue, _ constructor: JSValue = .undefined) {}
}
