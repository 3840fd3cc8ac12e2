import './download-fields.ts';
import './import-catalogue.ts';
import './import-order.ts';
import './import-rules.ts';
