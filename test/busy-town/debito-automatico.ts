import { escreverDaf607 } from '../../core/formats/daf607/index.js';
import { bancoDeDebito } from '../debito-automatico.js';

export default async function (town) {
  const banco = await bancoDeDebito(town);
  await town.importar('debitado;;;Rua do Banco;1;Centro;1;100;0;;;;;meio');
  await town.mutate('lancarIptuDoImovel', { imovelId: (await town.imovel('debitado')).id, exercicio: 2025 });
  await banco.aderir('debitado');
  await banco.remeter({ vencimentoDe: '2025-04-01', vencimentoAte: '2025-04-30' });

  const das = {
    numeroDoDas: '1',
    cnpj: '11222333000181',
    competencia: '2024-12',
    pagoEm: '2025-01-10',
    principal: 500n,
  };
  await town.baixar(
    escreverDaf607({ data: '2025-01-11', remessa: 1, bancoArrecadador: '237', siafi: '1', pagamentos: [das] }),
  );
}
