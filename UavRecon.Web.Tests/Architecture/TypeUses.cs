using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;
using ICustomAttributeProvider = Mono.Cecil.ICustomAttributeProvider;

namespace UavRecon.Web.Tests.Architecture;

/// <summary>
/// Which of an assembly's top-level types use which, read from its compiled code. Lambdas, iterators, async methods
/// and Razor markup compile to nested types, which count as the type around them. A constant leaves no trace there.
/// </summary>
internal static class TypeUses
{
    public static Dictionary<Type, List<Type>> In(Assembly assembly)
    {
        using var module = ModuleDefinition.ReadModule(assembly.Location);

        var topLevel = assembly.GetTypes().Where(type => !type.IsNested).ToDictionary(type => type.FullName!);
        var uses = new Dictionary<Type, List<Type>>();
        foreach (var definition in module.Types.Where(type => topLevel.ContainsKey(type.FullName)))
        {
            var names = UsedBy(definition).SelectMany(TopLevelNames).Distinct();
            uses[topLevel[definition.FullName]] = [.. names.Where(topLevel.ContainsKey).Select(name => topLevel[name])];
        }

        return uses;
    }

    private static List<TypeReference> UsedBy(TypeDefinition type)
    {
        var used = new List<TypeReference>();
        if (type.BaseType is not null)
        {
            used.Add(type.BaseType);
        }

        used.AddRange(type.Interfaces.Select(implemented => implemented.InterfaceType));
        used.AddRange(Constraints(type));
        used.AddRange(Attributes(type));
        used.AddRange(type.Properties.SelectMany(Attributes));
        used.AddRange(type.Fields.SelectMany(Attributes));
        used.AddRange(type.Fields.Select(field => field.FieldType));
        used.AddRange(type.Methods.SelectMany(UsedBy));
        used.AddRange(type.NestedTypes.SelectMany(UsedBy));
        return used;
    }

    private static List<TypeReference> UsedBy(MethodDefinition method)
    {
        List<TypeReference> used = [.. Signature(method), .. Constraints(method), .. Attributes(method)];
        if (!method.HasBody)
        {
            return used;
        }

        used.AddRange(method.Body.Variables.Select(variable => variable.VariableType));
        used.AddRange(method.Body.ExceptionHandlers.Select(handler => handler.CatchType).OfType<TypeReference>());
        used.AddRange(method.Body.Instructions.SelectMany(UsedBy));
        return used;
    }

    private static IEnumerable<TypeReference> UsedBy(Instruction instruction) =>
        instruction.Operand switch
        {
            TypeReference type => [type],
            FieldReference field => [field.DeclaringType, field.FieldType],
            GenericInstanceMethod method => [.. Signature(method), .. method.GenericArguments],
            MethodReference method => Signature(method),
            _ => [],
        };

    private static IEnumerable<TypeReference> Signature(MethodReference method) =>
        [method.DeclaringType, method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)];

    private static IEnumerable<TypeReference> Constraints(IGenericParameterProvider generic) =>
        generic.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(rule => rule.ConstraintType);

    private static IEnumerable<TypeReference> Attributes(ICustomAttributeProvider member) =>
        member.CustomAttributes.SelectMany(attribute => Signature(attribute.Constructor));

    /// <summary>A list of arrays of Outer.Inner names both the list and Outer.</summary>
    private static IEnumerable<string> TopLevelNames(TypeReference type) =>
        type switch
        {
            GenericParameter => [],
            GenericInstanceType generic => generic
                .GenericArguments.Append(generic.ElementType)
                .SelectMany(TopLevelNames),
            TypeSpecification arrayOrReference => TopLevelNames(arrayOrReference.ElementType),
            { IsNested: true } => TopLevelNames(type.DeclaringType),
            _ => [type.FullName],
        };
}
