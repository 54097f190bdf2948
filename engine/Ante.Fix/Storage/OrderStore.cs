using System.Text.Json;

namespace Ante.Fix.Storage;

/// <summary>One member's orders, with their ClOrdIDs and fills. None is kept in memory, so a copy is good only until the next.</summary>
internal sealed class OrderStore(Database database, string member, TimeProvider time)
{
    public Order this[long key] => One("SELECT json FROM orders WHERE key = $1", key)!;

    /// <param name="id">Null for an order of the gateway's own, which it names.</param>
    public Order New(Terms terms, string? id = null)
    {
        var key = database.NextNumber();
        return new Order { Key = key, Id = id ?? $"{database.Tag}-{key}", Terms = terms };
    }

    public void Save(Order order) => database.Write(
        "INSERT INTO orders VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO UPDATE SET json = $4, ended_at = $5",
        order.Key,
        member,
        order.Id,
        JsonSerializer.Serialize(order, StoredJson.Default.Order),
        order.IsLive ? null : time.GetUtcNow().ToUnixTimeSeconds());

    /// <summary>The exchange lets an id be used again, so only the latest order with it can be live.</summary>
    public Order? Live(OrderId id)
    {
        var latest = One("SELECT json FROM orders WHERE member = $1 AND id = $2 ORDER BY key DESC LIMIT 1", member, id.ToString());
        return latest is { IsLive: true } ? latest : null;
    }

    /// <summary>The order that a ClOrdID was last used for, and on which trading day.</summary>
    public (Order Order, int Day)? Named(string session, string clOrdId)
    {
        const string named = "SELECT order_key, trading_day FROM names WHERE session = $1 AND name = $2";
        var rows = database.Read(named, row => (row.GetInt64(0), row.GetInt32(1)), session, clOrdId);
        return rows is [var (key, day)] ? (this[key], day) : null;
    }

    public void Name(Order order, string clOrdId, int day) =>
        database.Write("REPLACE INTO names VALUES ($1, $2, $3, $4)", order.Session, clOrdId, order.Key, day);

    public void AddFill(Order order, long trade, string execId, Price price, int size) =>
        database.Write("INSERT INTO fills VALUES ($1, $2, $3, $4, $5)", order.Key, trade, execId, price.Value, size);

    /// <summary>The latest first.</summary>
    public List<StoredFill> FillsOf(OrderId id, long trade, Price price) => database.Read(
        """
        SELECT fills.rowid, key, exec_id, size FROM orders JOIN fills ON order_key = key
        WHERE member = $1 AND id = $2 AND trade = $3 AND price = $4 AND size > 0 ORDER BY fills.rowid DESC LIMIT 10000
        """,
        row => new StoredFill(row.GetInt64(0), row.GetInt64(1), row.GetString(2), row.GetInt32(3)),
        member,
        id.ToString(),
        trade,
        price.Value);

    public void Save(StoredFill fill) =>
        database.Write("UPDATE fills SET exec_id = $2, size = $3 WHERE rowid = $1", fill.Row, fill.ExecId, fill.Size);

    private Order? One(string sql, params object?[] values) =>
        database.Read(sql, row => JsonSerializer.Deserialize(row.GetString(0), StoredJson.Default.Order), values).FirstOrDefault();
}

internal sealed record StoredFill(long Row, long OrderKey, string ExecId, int Size);
