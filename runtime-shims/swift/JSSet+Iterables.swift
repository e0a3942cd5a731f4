extension AnyJSSet {
    static func from(_ values: JSValue = .undefined) throws -> AnyJSSet {
        let result = AnyJSSet()
        if !JS.isNullish(values) { try JS.iterate(values).drainElements { result.add($0) } }
        return result
    }
}
