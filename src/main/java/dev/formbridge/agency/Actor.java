package dev.formbridge.agency;

/** Who is acting, and for which agency. */
public sealed interface Actor {

    String agencyId();

    Role role();

    /** How a history names this actor. */
    String displayName();

    record Member(String agencyId, String agencyName, String userId, String email, Role role) implements Actor {
        @Override
        public String displayName() {
            return email;
        }

        public boolean canEdit() {
            return role.includes(Role.EDITOR);
        }

        public boolean canManage() {
            return role.includes(Role.ADMIN);
        }

        public boolean canManage(Role other) {
            return role.includes(other.manager());
        }

        public boolean isOwner() {
            return role == Role.OWNER;
        }
    }

    record Token(String agencyId, String tokenId, String name, boolean readOnly) implements Actor {
        @Override
        public Role role() {
            return readOnly ? Role.VIEWER : Role.EDITOR;
        }

        @Override
        public String displayName() {
            return "API token “" + name + "”";
        }
    }

    /** Formbridge's own work, such as a scheduled job. It may be named after whoever asked for it. */
    record Job(String agencyId, String displayName) implements Actor {
        public Job(String agencyId) {
            this(agencyId, "Formbridge");
        }

        @Override
        public Role role() {
            return Role.OWNER;
        }
    }
}
