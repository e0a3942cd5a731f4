extension JSErrors {
    static func create(_ className: JSString, _ message: JSValue, _ options: JSValue) throws -> JSError {
        let error = make(className)
        try error.setUpError(message, options)
        return error
    }

    static func text(_ error: JSError) throws -> JSString { try JSPrimitives.text(ofError: error) }
}
