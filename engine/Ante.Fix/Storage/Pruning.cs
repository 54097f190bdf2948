namespace Ante.Fix.Storage;

/// <summary>Deletes a slice of old history at a time, so that no turn is long.</summary>
internal static class Pruning
{
    private const int Slice = 2000;

    private const string OldOrders = "SELECT key FROM orders WHERE ended_at < $1 AND key NOT IN (SELECT order_key FROM requests) LIMIT $2";

    // Only each session's oldest are looked at, since numbers and times rise together.
    private const string OldReports = """
        SELECT id FROM (SELECT id, sent_at FROM reports WHERE session = $3 AND number <= $4 ORDER BY number LIMIT $2) WHERE sent_at < $1
        """;

    public static void Prune(Database database, DateTimeOffset before)
    {
        var seconds = before.ToUnixTimeSeconds();
        foreach (var key in database.Read(OldOrders, row => row.GetInt64(0), seconds, Slice))
            database.Write("DELETE FROM orders WHERE key = $1", key);

        foreach (var (session, confirmed) in database.Read("SELECT session, confirmed FROM sequences", row => (row[0], row[1])))
        {
            if (database.Read(OldReports, row => row.GetInt64(0), seconds, 1, session, confirmed).Count > 0)
                database.Write($"DELETE FROM reports WHERE id IN ({OldReports})", seconds, Slice, session, confirmed);
        }
    }
}
