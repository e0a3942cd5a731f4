final class JSSymbol {
    let label: JSString?

    init(label: JSString?) {
        self.label = label
    }

    private static let wellKnownSymbols = JSTable()

    /// `Symbol.iterator` and its kin: always the same symbol for one name.
    @inline(never)
    static func wellKnown(_ name: JSString) -> JSSymbol {
        let entry = wellKnownSymbols.entry(adding: .string(name))
        if !entry.pointee.value.isSymbol { entry.pointee.value = .symbol(JSSymbol(label: "Symbol." + name)) }
        return entry.pointee.value.asSymbol
    }

    static func described(_ label: JSString) -> JSSymbol { JSSymbol(label: label) }
    static func descriptionOf(_ symbol: JSSymbol) -> JSString? { symbol.label }
    static func text(_ symbol: JSSymbol) -> JSString { "Symbol(\(symbol.label ?? ""))" }
    static func itself(_ symbol: JSSymbol) -> JSSymbol { symbol }
}
