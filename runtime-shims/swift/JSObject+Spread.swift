extension JSObject {
    /// Spreads `source` into this object.
    @inline(never)
    final func withAllOf(_ source: JSValue, _ omitted: JSValue...) throws -> JSObject {
        guard let object = JSProperties.holder(of: source) else { return self }
        let skipped = JSTable()
        for key in omitted { _ = skipped.entry(adding: try JS.toKey(key)) }
        for key in JSOwnKeys.all(of: object).eachValue where skipped.entry(for: key) == nil {
            guard let property = object.jsOwn(key), property.allows(JSProperty.enumerable) else { continue }
            _ = with(key, try property.read(on: source))
        }
        return self
    }
}
