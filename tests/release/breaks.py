"""The changes to an OpenAPI spec that would break an existing caller.

Whatever a caller could send must still be taken, and whatever it may get must fit the old type, but for further fields.
"""

from math import inf


class Comparison:
    def __init__(self, old, new):
        self.old, self.new, self.compared = old, new, {}

    def branches(self, spec, schema):
        """Each with the name of its type, which generated clients use."""
        if "$ref" in schema:
            name = schema["$ref"].rpartition("/")[2]
            return [spec["components"]["schemas"][name] | {"name": name}]
        options = schema.get("anyOf") or schema.get("oneOf")
        return [branch for option in options for branch in self.branches(spec, option)] if options else [schema]

    def schema(self, old, new, is_sent):
        olds, news = self.branches(self.old, old), self.branches(self.new, new)
        if is_sent and old.get("default") != new.get("default"):
            yield "its default changed"
        for needed in olds if is_sent else news:
            pairs = [(needed, other) if is_sent else (other, needed) for other in (news if is_sent else olds)]
            yield from min((self.branch(*pair, is_sent) for pair in pairs), key=len)

    def branch(self, old, new, is_sent):
        # A request in a reply holds only what its caller put in.
        is_sent |= old.get("name", "").endswith("Request")
        if "name" not in old or old["name"] != new.get("name"):
            return list(self._branch(old, new, is_sent))
        if (key := (old["name"], is_sent)) not in self.compared:
            self.compared[key] = list(self._branch(old, new, is_sent))
        return self.compared[key]

    def _branch(self, old, new, is_sent):
        narrow, wide = (old, new) if is_sent else (new, old)
        if old.get("name") != new.get("name"):
            yield f"the type {old.get('name')} became {new.get('name')}"
        if wide.get("type") not in (None, narrow.get("type"), narrow.get("type") == "integer" and "number"):
            yield f"{old.get('type')} became {new.get('type')}"
        if (values := _values(wide)) and not (_values(narrow) and set(_values(narrow)) <= set(values)):
            yield "its values changed"
        for sign, names in (
            (1, "minimum exclusiveMinimum minLength minItems minProperties"),
            (-1, "maximum exclusiveMaximum maxLength maxItems"),
        ):
            for name in names.split():
                if name in wide and sign * narrow.get(name, -sign * inf) < sign * wide[name]:
                    yield f"its {name} changed"
        yield from (
            f"its {name} changed" for name in ("pattern", "format") if wide.get(name) not in (None, narrow.get(name))
        )
        for name in ("items", "additionalProperties", "propertyNames"):
            inner = [one[name] if isinstance(one.get(name), dict) else {} for one in (old, new)]
            yield from self.schema(*inner, is_sent) if any(inner) else ()
        for name in {*wide.get("required", ())} - {*narrow.get("required", ())}:
            yield f"{name}: is {'now' if is_sent else 'no longer'} required"
        for name, field in old.get("properties", {}).items():
            now = new.get("properties", {}).get(name)
            yield from (f"{name}: {one}" for one in (["is gone"] if now is None else self.schema(field, now, is_sent)))

    def content(self, old, new, is_sent):
        for media, body in old.get("content", {}).items():
            if (now := new.get("content", {}).get(media)) is None:
                yield f"{media} is gone"
            else:
                yield from self.schema(body.get("schema", {}), now.get("schema", {}), is_sent)

    def operation(self, old, new):
        yield from (
            f"its {name} changed" for name in ("operationId", "tags", "security") if old.get(name) != new.get(name)
        )
        had, has = ({(one["in"], one["name"]): one for one in each.get("parameters", ())} for each in (old, new))
        yield from (f"{name} is gone" for _, name in had.keys() - has.keys())
        for key, now in has.items():
            if now.get("required") and not had.get(key, {}).get("required"):
                yield f"{key[1]} is now required"
            elif key in had:
                yield from (f"{key[1]}: {one}" for one in self.schema(had[key]["schema"], now["schema"], True))
        if new.get("requestBody", {}).get("required") and not old.get("requestBody", {}).get("required"):
            yield "a body is now required"
        yield from self.content(old.get("requestBody", {}), new.get("requestBody", {}), True)
        for status, reply in old["responses"].items():
            now = new["responses"].get(status)
            yield from [f"{status} is gone"] if now is None else self.content(reply, now, False)


def _values(schema):
    return [schema["const"]] if "const" in schema else schema.get("enum")


def breaks(old, new):
    comparison, found = Comparison(old, new), []
    for path, operations in old["paths"].items():
        for verb, operation in operations.items():
            now = new["paths"].get(path, {}).get(verb)
            causes = ["it is gone"] if now is None else comparison.operation(operation, now)
            found += (f"{verb.upper()} {path}: {cause}" for cause in causes)
    return found
