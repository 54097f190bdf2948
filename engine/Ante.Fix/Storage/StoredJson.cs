using System.Text.Json.Serialization;

namespace Ante.Fix.Storage;

/// <summary>The names of these types' properties, and their enums' numbers, are part of the database's format.</summary>
[JsonSourceGenerationOptions(DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault, IgnoreReadOnlyProperties = true)]
[JsonSerializable(typeof(Order))]
[JsonSerializable(typeof(Request))]
internal sealed partial class StoredJson : JsonSerializerContext;
