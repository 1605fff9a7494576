using System.Reflection;

namespace UavRecon.Web.Tests.Architecture;

/// <summary>The rule that each folder of a project uses only the folders before it in a list.</summary>
internal static class FolderOrder
{
    /// <summary>One line for each use of a later folder, and for each folder that only one side knows.</summary>
    /// <param name="folderOf">The folder of a top-level type, or null to leave the type out of the rule.</param>
    public static List<string> Violations(Assembly assembly, string[] order, Func<Type, string?> folderOf)
    {
        var violations = new SortedSet<string>(StringComparer.Ordinal);
        var foldersFound = new HashSet<string>();
        foreach (var (type, usedTypes) in TypeUses.In(assembly))
        {
            if (folderOf(type) is not { } folder)
            {
                continue;
            }

            foldersFound.Add(folder);
            if (!order.Contains(folder))
            {
                violations.Add($"{folder} is not in the list of folders.");
                continue;
            }

            var laterFolders = order[(Array.IndexOf(order, folder) + 1)..];
            foreach (var used in usedTypes.Where(used => laterFolders.Contains(folderOf(used))))
            {
                violations.Add($"{folder}/{type.Name} uses {folderOf(used)}/{used.Name}, which comes later.");
            }
        }

        foreach (var folder in order.Except(foldersFound))
        {
            violations.Add($"{folder} is in the list, but holds no type.");
        }

        return [.. violations];
    }

    /// <summary>The first part of the namespace below the root: "" in the root itself, and null outside it.</summary>
    public static string? FolderByNamespace(Type type, string rootNamespace)
    {
        if (type.Namespace == rootNamespace)
        {
            return "";
        }

        var prefix = rootNamespace + ".";
        if (type.Namespace is null || !type.Namespace.StartsWith(prefix, StringComparison.Ordinal))
        {
            return null;
        }

        return type.Namespace[prefix.Length..].Split('.')[0];
    }
}
