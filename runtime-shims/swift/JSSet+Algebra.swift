extension AnyJSSet {
    func union(_ other: AnyJSSet) -> AnyJSSet { AnyJSSet().adding(self) { _ in true }.adding(other) { _ in true } }
    func difference(_ other: AnyJSSet) -> AnyJSSet { AnyJSSet().adding(self) { !other.has($0) } }
    func symmetricDifference(_ other: AnyJSSet) -> AnyJSSet { difference(other).adding(other) { !has($0) } }

    /// In the order of the smaller set.
    func intersection(_ other: AnyJSSet) -> AnyJSSet {
        size() <= other.size() ? AnyJSSet().adding(self, where: other.has) : other.intersection(self)
    }

    func isDisjointFrom(_ other: AnyJSSet) -> Bool { intersection(other).size() == 0 }
    func isSubsetOf(_ other: AnyJSSet) -> Bool { difference(other).size() == 0 }
    func isSupersetOf(_ other: AnyJSSet) -> Bool { other.isSubsetOf(self) }

    private func adding(_ source: AnyJSSet, where isWanted: (JSValue) -> Bool) -> AnyJSSet {
        var cursor = JSTableCursor(source.table)
        while let key = cursor.nextEntry()?.pointee.key {
            if isWanted(key) { add(key) }
        }
        return self
    }
}
