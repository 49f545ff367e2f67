/**
 * @typedef {{ name: string, owner: string, certain: boolean }} Member
 * @typedef {{ id: string, name: string, file?: string, line?: number, members?: Member[],
 *   membersComplete?: boolean,
 *   memberDoubts?: { message: string, names: string[], unlisted: boolean }[] }} Reported
 * @typedef {{ verdict: "exact" | "hedged" | "wrong", name: string, claimed?: string, real?: string,
 *   doubts: string[] }} Lookup
 */

/** What the interpreter, `abc`, `dataclasses`, `typing`, `enum` and zope note for their own use. */
const BOOKKEEPING = new Set(
  `__module__ __doc__ __dict__ __weakref__ __qualname__ __firstlineno__ __static_attributes__
  __classcell__ __classdictcell__ __annotations__ __annotate__ __annotate_func__
  __annotations_cache__ __orig_bases__ __parameters__ __type_params__ __slotnames__ __subclasshook__
  __abstractmethods__ _abc_impl
  __dataclass_fields__ __dataclass_params__
  _is_protocol _is_runtime_protocol __protocol_attrs__ __non_callable_proto_members__
  __readonly_keys__ __mutable_keys__ __required_keys__ __optional_keys__ __total__ __final__
  __new_member__ _generate_next_value_ _hashable_values_ _unhashable_values_ _unhashable_values_map_
  _new_member_ _use_args_ _value_repr_ _member_names_ _member_map_ _member_type_ _value2member_map_
  _boundary_ _flag_mask_ _singles_mask_ _all_bits_ _inverted_ _iter_member_
  __implemented__ __provides__ __providedBy__`.split(/\s+/),
);

/** One cause words a doubt for each name that it covers. @param {string} message @param {string} name */
function forAnyName(message, name) {
  return message.startsWith(`${name} `) ? `NAME${message.slice(name.length)}` : message;
}

/**
 * Asks about each name that CPython or the report gives a class, unless only `object` has it.
 * @param {Record<string, string>} owners whose definition CPython finds
 * @param {Reported | undefined} reported
 * @param {(id: string) => string | undefined} nameOf
 * @returns {Lookup[]}
 */
export function scoreLookups(owners, reported, nameOf) {
  const { members = [], membersComplete = true, memberDoubts = [] } = reported ?? {};
  const realOwners = new Map(Object.entries(owners));
  const listed = new Map(members.map((member) => [member.name, member]));
  const beyondObject = members.filter(({ owner }) => nameOf(owner) !== "object");
  const asked = new Set([...realOwners.keys(), ...beyondObject.map(({ name }) => name)]);
  return [...asked]
    .filter((name) => !BOOKKEEPING.has(name))
    .map((name) => {
      const member = listed.get(name);
      const answers = { name, claimed: member && nameOf(member.owner), real: realOwners.get(name) };
      if (member?.certain ?? membersComplete) {
        return {
          ...answers,
          verdict: answers.claimed === answers.real ? "exact" : "wrong",
          doubts: [],
        };
      }
      const doubts = memberDoubts.filter((doubt) =>
        member ? doubt.names.includes(name) : doubt.unlisted,
      );
      return {
        ...answers,
        verdict: "hedged",
        doubts: doubts.map(({ message }) => forAnyName(message, name)),
      };
    });
}
