using System.Security.Cryptography;

namespace Ante.Fix.Storage;

/// <summary>The sessions that the operator has set up. A name keeps its member for good, so no firm gets another's reports.</summary>
internal sealed class Logins(Database database)
{
    private const string Alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz23456789";
    private const int PasswordLength = 20;

    public List<Login> All() => database.Read(
        "SELECT name, member, is_drop_copy, password_hash FROM logins ORDER BY name",
        row => new Login(row.GetString(0), row.GetString(1), row.GetBoolean(2), row.IsDBNull(3) ? null : row.GetString(3)));

    /// <returns>Its password, which is not kept.</returns>
    public string Add(string name, string member, bool isDropCopy)
    {
        database.Write("INSERT INTO logins VALUES ($1, $2, $3, NULL)", name, member, isDropCopy);
        return Rotate(name);
    }

    /// <returns>The new password.</returns>
    public string Rotate(string name)
    {
        var password = RandomNumberGenerator.GetString(Alphabet, PasswordLength);
        SetHash(name, Login.HashOf(password));
        return password;
    }

    public void Revoke(string name) => SetHash(name, null);

    private void SetHash(string name, string? hash)
    {
        database.Write("UPDATE logins SET password_hash = $2 WHERE name = $1", name, hash);
        database.Commit();
    }
}
