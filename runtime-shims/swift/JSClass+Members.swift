/// Each of these gives the class back. Only a static field is enumerable.
extension JSClass {
    func withConstructor(_ function: JSFunction) -> JSClass {
        constructor = function
        return self
    }

    func withCall(_ function: JSFunction) -> JSClass {
        plainCall.function = function
        return self
    }

    @inline(never)
    func withMethod(_ key: JSValue, _ method: JSFunction) -> JSClass {
        instancePrototype.jsDefine(JSKeys.key(ofPrimitive: key), .object(method), flags: JSProperty.hidden)
        return self
    }

    @inline(never)
    func withInstanceGetter(_ key: JSValue, _ getter: JSFunction) -> JSClass {
        instancePrototype.jsAccessor(key, flags: JSProperty.hidden).getter = getter
        return self
    }

    func withInstanceSetter(_ key: JSValue, _ setter: JSFunction) -> JSClass {
        instancePrototype.jsAccessor(key, flags: JSProperty.hidden).setter = setter
        return self
    }

    @inline(never)
    func withStaticMethod(_ key: JSValue, _ method: JSFunction) -> JSClass {
        jsDefine(JSKeys.key(ofPrimitive: key), .object(method), flags: JSProperty.hidden)
        return self
    }

    func withStaticGetter(_ key: JSValue, _ getter: JSFunction) -> JSClass {
        jsAccessor(key, flags: JSProperty.hidden).getter = getter
        return self
    }

    func withStaticSetter(_ key: JSValue, _ setter: JSFunction) -> JSClass {
        jsAccessor(key, flags: JSProperty.hidden).setter = setter
        return self
    }

    func withStaticField(_ key: JSValue, _ getter: JSFunction, _ setter: JSFunction) -> JSClass {
        let accessor = jsAccessor(key, flags: JSProperty.plain | JSProperty.staticField)
        accessor.getter = getter
        accessor.setter = setter
        return self
    }
}
