package dev.formbridge.site;

/** Published in the transaction that deletes a site, while its rows can still be read. Foreign keys then cascade. */
public record SiteDeleting(String siteId) {}
