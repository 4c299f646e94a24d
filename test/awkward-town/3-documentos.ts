import { tiposDeDocumento } from '../../core/modules/modelos/index.js';
import { comCertificado } from '../divida.js';
import { emitirDocumento } from '../modelos.js';

export default async function ({ town, maria, joao }) {
  const tipo = tiposDeDocumento.of(town.session.app).find(({ doContribuinte }) => doContribuinte);
  const { contribuinteId } = maria;
  await comCertificado(town);
  await emitirDocumento(town, tipo, { contribuinteId: joao.contribuinteId, titulo: 'Documento alheio' });
  await emitirDocumento(town, { ...tipo, doContribuinte: false }, { contribuinteId, titulo: 'Papel interno alheio' });
  return [{ id: await emitirDocumento(town, tipo, { contribuinteId }) }];
}
