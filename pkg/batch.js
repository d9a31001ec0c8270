import'./index.js';import*as chunk from'./batch-Bf-e9zbc.js';export const{defineInvoiceList,readInvoices}=(e=>e.t)(chunk);
