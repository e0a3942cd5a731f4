extension JSError {
    /// What `super(message, options)` does.
    final func setUpError(_ message: JSValue, _ options: JSValue) throws {
        if !JS.isUndefined(message) {
            jsDefine(.string("message"), .string(try JS.toText(message)), flags: JSProperty.hidden)
        }
        if let cause = options.reference?.jsLookup(.string("cause")) {
            jsDefine(.string("cause"), try cause.read(on: options), flags: JSProperty.hidden)
        }
    }
}
