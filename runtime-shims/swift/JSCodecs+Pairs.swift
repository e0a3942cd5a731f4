extension JSCodecs {
    static func fromPairs<Key, Value>(_ pairs: AnyJSArray, _ key: JSCodec<Key>, _ value: JSCodec<Value>) -> [Key: Value] {
        var result: [Key: Value] = [:]
        for index in 0..<pairs.count {
            let pair = pairs.get(index).asArray
            result.updateValue(value.decode(pair.get(1)), forKey: key.decode(pair.get(0)))
        }
        return result
    }
}
