/// What generated code indexes with: an `Int` where the number is proved to be whole, and otherwise a `Double`.
protocol JSIndex {
    /// Negative unless it can be the position of an element.
    var jsPosition: Int { get }
    var jsKey: Double { get }
}

extension Int: JSIndex {
    var jsPosition: Int { self }
    var jsKey: Double { Double(self) }
}

extension Double: JSIndex {
    @inline(__always)
    var jsPosition: Int { JS.exactIndex(self) }
    var jsKey: Double { self }
}
