package dev.formbridge;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.modulith.Modulithic;

@Modulithic(sharedModules = "common")
@SpringBootApplication
@ConfigurationPropertiesScan
public class FormbridgeApplication {

    public static void main(String[] args) {
        SpringApplication.run(FormbridgeApplication.class, args);
    }
}
