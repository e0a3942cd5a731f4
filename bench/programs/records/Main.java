// Measures sorting records by several keys, copying them with spread, and tallies in a plain object.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class Main {
    static final String[] TEAMS = {"red", "green", "blue", "amber", "violet", "grey", "white"};

    record Player(int id, String name, String team, int score) {}

    static long seed = 42;
    static int random(int limit) {
        seed = seed * 48271 % 2147483647;
        return (int) seed % limit;
    }

    static int byRank(Player a, Player b) {
        if (a.score() != b.score()) return b.score() - a.score();
        int byName = a.name().compareTo(b.name());
        return byName != 0 ? byName : a.id() - b.id();
    }

    public static void main(String[] args) {
        List<Player> players = new ArrayList<>();
        for (int id = 0; id < 30000; id++) {
            players.add(new Player(id, "player" + random(100000), TEAMS[random(TEAMS.length)], 0));
        }
        long checksum = 0;
        for (int round = 0; round < 30; round++) {
            players.replaceAll(p -> new Player(p.id(), p.name(), p.team(), p.score() + random(100)));
            List<Player> ranked = new ArrayList<>(players);
            ranked.sort(Main::byRank);
            Map<String, Integer> totals = new HashMap<>();
            for (int rank = 0; rank < ranked.size(); rank++) totals.merge(ranked.get(rank).team(), rank, Integer::sum);
            for (String team : TEAMS) checksum = (checksum * 31 + totals.get(team)) % 1000000007;
            int[] scores = new int[players.size()];
            for (int i = 0; i < scores.length; i++) scores[i] = players.get(i).score();
            Arrays.sort(scores);
            checksum += scores[scores.length / 2];
        }
        System.out.println("checksum " + checksum);
    }
}
