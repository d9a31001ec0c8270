import'./index.js';import*as chunk from'./batch-2ZSPPclA.js';export const{defineInvoiceList,readInvoices}=(e=>e.t)(chunk);
