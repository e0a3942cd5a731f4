extension JSObjects {
    static func fromEntries(_ entries: JSValue) throws -> JSObject {
        let result = JSObject()
        try JS.iterate(entries).drainPairs { key, value in _ = result.with(try JS.toKey(key), value) }
        return result
    }

    static func groupBy(_ values: JSValue, _ classify: JSFunction) throws -> JSObject {
        let result = JSDerivedObject(prototype: nil)
        try JS.iterate(values).distribute(into: result.jsTable()) { value, index in
            try JS.toKey(classify.call(value, index))
        }
        return result
    }
}
