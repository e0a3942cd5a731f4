extension JSCodecs {
    static func set<Value>(_ element: JSCodec<Value>) -> JSCodec<Swift.Set<Value>> {
        JSCodec(
            encode: { .object($0.reduce(AnyJSSet()) { $0.add(element.encode($1)) }) },
            decode: { Swift.Set(list(element).decode(.object(fitting(try? AnyJSArray.take($0, -1))))) })
    }

    static func map<Key, Value>(_ key: JSCodec<Key>, _ element: JSCodec<Value>) -> JSCodec<[Key: Value]> {
        JSCodec(
            encode: { .object($0.reduce(AnyJSMap()) { $0.set(key.encode($1.key), element.encode($1.value)) }) },
            decode: { fromPairs(fitting(try? AnyJSArray.take($0, -1)), key, element) })
    }
}
