import './download-fields.ts';
import './import-catalogue.ts';
import './import-order.ts';
import './import-profiles.ts';
import './import-rules.ts';
