package dev.formbridge.demo.markup;

import dev.formbridge.discovery.NativeField;
import dev.formbridge.discovery.NativeForm.Country;
import dev.formbridge.discovery.NativeForm.Region;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.springframework.util.StringUtils;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The {@code formFieldFormats} of a context: how a site's country writes names, phone numbers and addresses. */
public final class RegionFormats {

    /** The last group of a phone number takes whatever digits are left. */
    private static final int LAST_GROUP = 14;

    private RegionFormats() {}

    public static ObjectNode of(Region region) {
        String country = region.country().isEmpty() ? "US" : region.country();
        ObjectNode formats = JsonNodeFactory.instance.objectNode();
        formats.put("initialNameOrder", region.surnameFirst() ? "SURNAME_FIRST" : "GIVEN_FIRST");
        formats.set("initialPhoneFormat", phone(country));
        formats.set("initialAddressFormat", address(country, region.addressParts()));
        ArrayNode countries = formats.putArray("countries");
        for (Country each : region.countries().isEmpty() ? everyCountry() : region.countries()) {
            countries
                    .addObject()
                    .put("name", each.name())
                    .put("code", each.code())
                    .put("phoneCode", CallingCodes.BY_COUNTRY.getOrDefault(each.code(), ""));
        }
        return formats;
    }

    /** North America's mask, or a plain one for the rest of the world. */
    public static ObjectNode phone(String country) {
        ObjectNode format = JsonNodeFactory.instance.objectNode().put("country", country);
        ArrayNode pieces = format.putArray("fields");
        boolean northAmerican = "+1".equals(CallingCodes.BY_COUNTRY.get(country));
        for (String piece : (northAmerican ? "(|###|) |###|-" : "##| |###| ").split("\\|", -1)) {
            addPiece(pieces, piece, piece.startsWith("#") ? piece.length() : 0);
        }
        addPiece(pieces, "#", LAST_GROUP);
        return format;
    }

    /** An address with these parts, such as {@code line1}, or with every part if none is given. */
    public static ObjectNode address(String country, List<String> parts) {
        ObjectNode format = JsonNodeFactory.instance.objectNode().put("country", country);
        ArrayNode fields = format.putArray("fields");
        for (String part : parts.isEmpty() ? NativeField.ADDRESS_PARTS : parts) {
            String name = StringUtils.capitalize(part);
            if (!part.equals("country")) {
                fields.addObject().put("type", "FIELD").put("identifier", name).put("label", name);
            }
        }
        return format;
    }

    private static void addPiece(ArrayNode pieces, String label, int digits) {
        pieces.addObject()
                .put("type", digits > 0 ? "FIELD" : "SEPARATOR")
                .put("label", label)
                .put("length", digits);
    }

    private static List<Country> everyCountry() {
        return CallingCodes.BY_COUNTRY.keySet().stream()
                .map(code -> new Country(code, new Locale("", code).getDisplayCountry(Locale.ENGLISH)))
                .sorted(Comparator.comparing(Country::name))
                .toList();
    }
}
