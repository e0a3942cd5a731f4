extension JSObjects {
    static func assign(_ target: JSValue, _ sources: AnyJSArray) throws -> JSValue {
        _ = try toObject(target)
        for source in sources.eachValue {
            guard let object = JSProperties.holder(of: source) else { continue }
            for key in JSOwnKeys.all(of: object).eachValue {
                guard let property = object.jsOwn(key), property.allows(JSProperty.enumerable) else { continue }
                try JS.set(target, key, property.read(on: source))
            }
        }
        return target
    }
}
