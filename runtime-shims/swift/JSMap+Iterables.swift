extension AnyJSMap {
    static func from(_ entries: JSValue = .undefined) throws -> AnyJSMap {
        let result = AnyJSMap()
        if !JS.isNullish(entries) { try JS.iterate(entries).drainPairs { key, value in result.set(key, value) } }
        return result
    }

    static func groupBy(_ values: JSValue, _ classify: JSFunction) throws -> AnyJSMap {
        let result = AnyJSMap()
        try JS.iterate(values).distribute(into: result.table) { value, index in
            normalized(try classify.call(value, index))
        }
        return result
    }
}
