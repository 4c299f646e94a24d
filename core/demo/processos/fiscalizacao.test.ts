import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, HOSPITAL } from '../../../test/iss.js';
import { importarCadastro } from '../arquivos.js';
import { cadastroDeExemplo } from '../cadastro.js';
import { criarContas } from '../contas.js';
import { CONSTRUTORA, ESTACIONAMENTO } from '../iss/elenco.js';
import { receberNoPortal } from '../representacao.js';
import { criarSetores } from '../setores.js';
import { lerElenco } from './elenco.js';
import { auditarEmpresas } from './fiscalizacao.js';

const erario = useInstallation();

test('the demo has an audit under way and one with an auto that had ciência, once even if loaded twice', async () => {
  const cidade = await erario.town();
  await emitir(cidade, await empresa(cidade, { inscricao: CONSTRUTORA.inscricao, cpfCnpj: CONSTRUTORA.cpfCnpj }), {
    competencia: '2024-09-10',
  });
  await empresa(cidade, { inscricao: ESTACIONAMENTO.inscricao, cpfCnpj: HOSPITAL });
  await importarCadastro(cidade.session, cadastroDeExemplo('santarem', 20));
  await cidade.act(receberNoPortal);
  await criarContas(cidade.session, 'uma senha de exemplo bem longa');
  await criarSetores(cidade.session);
  const elenco = await lerElenco(cidade.session);
  await auditarEmpresas(cidade.session, elenco);
  await auditarEmpresas(cidade.session, elenco);
  const { ordensServico } = await cidade.query(
    '{ ordensServico { nodes { situacao processo { autos { comunicacao { ciencia { dia } } } } } } }',
  );
  expect(ordensServico.nodes).toEqual([
    { situacao: 'EM_ANDAMENTO', processo: { autos: [{ comunicacao: { ciencia: { dia: '2025-01-15' } } }] } },
    { situacao: 'EM_ANDAMENTO', processo: { autos: [] } },
  ]);
});
