extension JSErrors {
    static func aggregate(
        _ errors: JSValue, _ message: JSValue = .undefined, _ options: JSValue = .undefined
    ) throws -> JSError {
        let error = try create("AggregateError", message, options)
        error.jsDefine(.string("errors"), .object(try AnyJSArray().withAll(errors)), flags: JSProperty.hidden)
        return error
    }

    static func errorsOf(_ error: JSError) -> AnyJSArray { error.getData("errors").asArray }
}
