extension JSSymbol {
    private static let registry = JSTable()

    static func create(_ label: JSValue = .undefined) throws -> JSSymbol {
        JSSymbol(label: JS.isUndefined(label) ? nil : try JS.toText(label))
    }

    static func forKey(_ key: JSString) -> JSSymbol {
        let entry = registry.entry(adding: .string(key))
        if !entry.pointee.value.isSymbol { entry.pointee.value = .symbol(JSSymbol(label: key)) }
        return entry.pointee.value.asSymbol
    }

    static func keyFor(_ symbol: JSSymbol) -> JSString? {
        guard let key = symbol.label, registry.entry(for: .string(key))?.pointee.value.asSymbol === symbol else {
            return nil
        }
        return key
    }
}
