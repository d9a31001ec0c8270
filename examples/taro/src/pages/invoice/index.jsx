import Invoice from '../../components/invoice';

export default function InvoicePage() {
  return <Invoice src="invoice.pdf" />;
}
