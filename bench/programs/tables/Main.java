// Measures tables of whole numbers: knapsack, longest common subsequence and counting change.
import java.util.ArrayList;
import java.util.List;

public class Main {
    static final int ROUNDS = 24;
    static final int MODULUS = 1000000007;

    record Item(int weight, int value) {}

    static long seed = 42;
    static int random(int limit) {
        seed = seed * 48271 % 2147483647;
        return (int) seed % limit;
    }

    static int knapsack(List<Item> items, int capacity) {
        int[] best = new int[capacity + 1];
        for (Item item : items) {
            int weight = item.weight(), value = item.value();
            for (int room = capacity; room >= weight; room--) {
                best[room] = Math.max(best[room], best[room - weight] + value);
            }
        }
        return best[capacity];
    }

    static int commonLength(int[] a, int[] b) {
        int[][] table = new int[a.length + 1][b.length + 1];
        for (int i = 1; i <= a.length; i++) {
            for (int j = 1; j <= b.length; j++) {
                table[i][j] = a[i - 1] == b[j - 1]
                        ? table[i - 1][j - 1] + 1
                        : Math.max(table[i - 1][j], table[i][j - 1]);
            }
        }
        return table[a.length][b.length];
    }

    static int waysToPay(int[] coins, int amount) {
        int[] ways = new int[amount + 1];
        ways[0] = 1;
        for (int coin : coins) {
            for (int sum = coin; sum <= amount; sum++) ways[sum] = (ways[sum] + ways[sum - coin]) % MODULUS;
        }
        return ways[amount];
    }

    static int[] randomList(int length, int limit) {
        int[] list = new int[length];
        for (int i = 0; i < length; i++) list[i] = 1 + random(limit);
        return list;
    }

    public static void main(String[] args) {
        int packed = 0, common = 0, ways = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Item> items = new ArrayList<>();
            for (int i = 0; i < 200; i++) items.add(new Item(1 + random(400), 1 + random(1000)));
            packed += knapsack(items, 20000);
            common += commonLength(randomList(1200, 8), randomList(1200, 8));
            ways = (ways + waysToPay(randomList(60, 500), 30000)) % MODULUS;
        }
        System.out.println("packed " + packed);
        System.out.println("common " + common);
        System.out.println("ways " + ways);
    }
}
