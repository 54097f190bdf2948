using Microsoft.Data.Sqlite;

namespace Ante.Fix.Storage;

/// <summary>The gateway's SQLite file. The first write opens a transaction, and nothing lasts until <see cref="Commit"/>.</summary>
internal sealed class Database : IDisposable
{
    public const string FileName = "gateway.db";

    private const int Format = 1;

    private const string Tables = """
        CREATE TABLE gateway (tag TEXT NOT NULL, counter INTEGER NOT NULL);
        INSERT INTO gateway VALUES (hex(randomblob(3)), 0);
        CREATE TABLE logins (name TEXT PRIMARY KEY, member TEXT NOT NULL, is_drop_copy INTEGER NOT NULL, password_hash TEXT);
        CREATE TABLE sequences (session TEXT PRIMARY KEY, next_out INTEGER NOT NULL, next_in INTEGER NOT NULL, confirmed INTEGER NOT NULL);
        CREATE TABLE reports (id INTEGER PRIMARY KEY, session TEXT NOT NULL, text TEXT NOT NULL, number INTEGER, sent_at INTEGER);
        CREATE INDEX reports_by_number ON reports (session, number);
        CREATE TABLE members (name TEXT PRIMARY KEY, next_event INTEGER NOT NULL, trading_day INTEGER NOT NULL);
        CREATE TABLE orders (key INTEGER PRIMARY KEY, member TEXT NOT NULL, id TEXT NOT NULL, json TEXT NOT NULL, ended_at INTEGER);
        CREATE INDEX orders_by_id ON orders (member, id);
        CREATE INDEX orders_by_end ON orders (ended_at) WHERE ended_at IS NOT NULL;
        CREATE TABLE names (
            session TEXT, name TEXT, order_key INTEGER NOT NULL REFERENCES orders ON DELETE CASCADE, trading_day INTEGER NOT NULL,
            PRIMARY KEY (session, name)) WITHOUT ROWID;
        CREATE INDEX names_by_order ON names (order_key);
        CREATE TABLE fills (
            order_key INTEGER NOT NULL REFERENCES orders ON DELETE CASCADE, trade INTEGER NOT NULL, exec_id TEXT NOT NULL,
            price INTEGER NOT NULL, size INTEGER NOT NULL);
        CREATE INDEX fills_by_order ON fills (order_key);
        CREATE TABLE requests (id INTEGER PRIMARY KEY, member TEXT NOT NULL, order_key INTEGER NOT NULL, json TEXT NOT NULL);
        """;

    private readonly string path;
    private readonly SqliteConnection connection;
    private readonly Dictionary<string, SqliteCommand> prepared = [];
    private IOException? failure;
    private bool isWriting;
    private long? dataVersion;

    /// <exception cref="IOException">The file is not such a database, or is of a later format.</exception>
    public Database(string folder)
    {
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(folder);
        else
            Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

        path = Path.GetFullPath(Path.Combine(folder, FileName));
        connection = new(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString());
        try
        {
            Tag = Open();
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Starts the ids that this gateway makes, so that they differ from those of a database that it has replaced.</summary>
    public string Tag { get; }

    /// <summary>A number that it has never given before.</summary>
    public long NextNumber()
    {
        Write("UPDATE gateway SET counter = counter + 1");
        return Number("SELECT counter FROM gateway");
    }

    /// <summary>True the first time, and whenever another process has committed since.</summary>
    public bool WasChangedByOthers()
    {
        var before = dataVersion;
        dataVersion = Number("PRAGMA data_version");
        return dataVersion != before;
    }

    /// <param name="values">For $1, $2 and so on.</param>
    public void Write(string sql, params object?[] values)
    {
        if (!isWriting)
            Run("BEGIN IMMEDIATE");
        isWriting = true;
        Run(sql, values);
    }

    public List<T> Read<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values) => Guarded(() =>
    {
        using var reader = Command(sql, values).ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
            rows.Add(read(reader));
        return rows;
    });

    /// <summary>QuickFIX/n swallows some of what its store throws, so a failure is thrown again here.</summary>
    public void Commit()
    {
        if (failure is not null)
            throw failure;
        if (isWriting)
            Run("COMMIT");
        isWriting = false;
    }

    public void Dispose()
    {
        foreach (var command in prepared.Values)
            command.Dispose();
        connection.Dispose();
    }

    private string Open()
    {
        var format = Number("PRAGMA user_version");
        if (format > Format)
            throw new IOException($"{path}: its format is {format}, and this version reads up to {Format}");

        Run("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
        if (format == 0)
            Write($"{Tables} PRAGMA user_version = {Format}");
        Commit();
        return Read("SELECT tag FROM gateway", row => row.GetString(0))[0];
    }

    private long Number(string sql) => Read(sql, row => row.GetInt64(0))[0];

    private void Run(string sql, params object?[] values) => Guarded(() => Command(sql, values).ExecuteNonQuery());

    private SqliteCommand Command(string sql, object?[] values)
    {
        if (!prepared.TryGetValue(sql, out var command))
        {
            connection.Open();
            command = prepared[sql] = new SqliteCommand(sql, connection);
            for (var place = 1; place <= values.Length; place++)
                command.Parameters.Add(new SqliteParameter { ParameterName = $"${place}" });
        }

        for (var place = 0; place < values.Length; place++)
            command.Parameters[place].Value = values[place] ?? DBNull.Value;
        return command;
    }

    private T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException problem)
        {
            throw failure ??= new IOException($"{path}: {problem.Message}");
        }
    }
}
