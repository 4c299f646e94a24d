import { pdfsDosDocumentos, tiposDeDocumento } from '../../core/modules/modelos/index.js';
import { comCertificado } from '../divida.js';
import { emitirDocumento } from '../modelos.js';

export default async function (town) {
  const [tipo] = tiposDeDocumento.of(town.session.app);
  await comCertificado(town);
  await town.mutate('salvarModelo', { tipo: tipo.codigo, corpo: `${tipo.modeloPadrao}<p>Fim.</p>`, motivo: 'Fecho' });
  await pdfsDosDocumentos(town.session, [await emitirDocumento(town, tipo)]);
}
