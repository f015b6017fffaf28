package dev.formbridge.agency;

/** Who is acting, and for which agency. */
public sealed interface Actor {

    String agencyId();

    /** How a history names this actor. */
    String displayName();

    record Member(String agencyId, String agencyName, String userId, String email, Role role) implements Actor {
        @Override
        public String displayName() {
            return email;
        }
    }

    record Token(String agencyId, String tokenId, String name) implements Actor {
        @Override
        public String displayName() {
            return "API token “" + name + "”";
        }
    }

    /** Formbridge's own work, such as a scheduled job. */
    record Job(String agencyId) implements Actor {
        @Override
        public String displayName() {
            return "Formbridge";
        }
    }
}
