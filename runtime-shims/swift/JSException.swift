/// What JavaScript's `throw` throws, which may be any value.
struct JSException: Error, CustomStringConvertible, @unchecked Sendable {
    let value: JSValue

    init(_ value: JSValue) {
        self.value = value
    }

    var description: String { JSException.describe(value).native }

    @inline(never)
    static func typeError(_ message: JSString) -> Error { JSException(.object(JSErrors.of("TypeError", message))) }

    @inline(never)
    static func rangeError(_ message: JSString) -> Error { JSException(.object(JSErrors.of("RangeError", message))) }

    /// `Name: message` for an error. It runs none of the program's code, which could throw again.
    @inline(never)
    static func describe(_ value: JSValue) -> JSString {
        guard let error = value.reference as? JSError else { return "Uncaught \(JS.primitiveToText(value))" }
        func text(of key: JSString) -> JSString {
            guard let property = error.jsLookup(.string(key)), !property.isAccessor else { return "" }
            return JS.primitiveToText(property.value)
        }
        return JSErrors.joined(name: text(of: "name"), message: text(of: "message"))
    }
}

extension JS {
    /// What `catch` binds. An error from native code becomes an `Error` with its description.
    @inline(never)
    static func caught(_ error: Error) -> JSValue {
        if let exception = error as? JSException { return exception.value }
        return .object(JSErrors.of("Error", JSString(native: String(describing: error))))
    }
}
