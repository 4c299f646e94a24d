import { Emissor } from '../abrasf.js';
import { until } from '../wait.js';

/** Batches that are refused, so that they add no note. */
export default async function ({ town, maria, joao }) {
  const enviar = (dono) => {
    const emissor = new Emissor(town, undefined, { cpfCnpj: dono.empresa.cpfCnpj });
    const arquivo = Buffer.from(emissor.lote(1, [[1, { Valores: { Aliquota: '4.99' } }]])).toString('base64');
    return dono.mutate('enviarLoteDeRps', { empresaId: dono.empresa.id, arquivo }, 'lote { id }');
  };
  await enviar(joao);
  const dela = await enviar(maria);
  await until(
    async () =>
      (await town.query('{ lotesDeRps(filtro: { situacao: PENDENTE }) { totalCount } }')).lotesDeRps.totalCount === 0,
  );
  return [dela];
}
