import { Alert, Group, Text } from '@mantine/core';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { acoesDoProcesso, secoesDoProcesso } from '@/admin/slots';
import { useQuery } from '@/shared/api';
import { Fills } from '@/shared/conta/Fills';
import { comoEstaOProcesso } from '@/shared/processos';
import { Page, Status } from '@/shared/ui';
import { Atos } from '../atos/Atos';
import { Andamentos } from './Andamentos';
import { Exigencias } from './Exigencias';
import { Pedido } from './Pedido';
import { VerProcessoNoGabinete, type ProcessoDoGabineteFragment } from './processo.generated';
import { Resumo } from './Resumo';

const AJUDA = [
  'Age no processo quem responde por ele ou, enquanto ninguém o assume, qualquer pessoa do setor em que está. A chefia age em todos os que vê.',
  'Nada do que se registra aqui é alterado ou excluído. O interessado vê só os andamentos públicos, e os que exigem ciência só depois dela.',
  'Se outra pessoa mover o processo enquanto você escreve, o seu ato é recusado, e a página mostra o que ela fez.',
];

function ForaDasMaos({ processo: { responsavel, setor, etapa } }: { processo: ProcessoDoGabineteFragment }) {
  const onde = responsavel
    ? `com ${responsavel.nome}`
    : setor
      ? `na caixa de ${setor.nome}`
      : 'à espera de quem o assuma';
  return (
    <Alert color="gray" role="note">
      O processo está {onde}, na etapa "{etapa.nome}". Você pode consultá-lo, mas não movê-lo.
    </Alert>
  );
}

function Pagina({ processo }: { processo: ProcessoDoGabineteFragment }) {
  const { id: processoId, tipo, passo, emMaos, nomeDoTipo, assunto } = processo;
  const aberto = { processoId, tipo, passo, emMaos, emCurso: !processo.concluidoEm };
  return (
    <Page
      title={`Processo nº ${processo.numero}`}
      help={AJUDA}
      back={{ to: '/processos', label: 'Processos' }}
      subtitle={
        <Group gap="xs">
          <Text span inherit miw={0} style={{ overflowWrap: 'anywhere' }}>
            {assunto === nomeDoTipo ? assunto : `${nomeDoTipo}: ${assunto}`}
          </Text>
          <Status of={comoEstaOProcesso(processo)} />
          {processo.sigiloso && <Status of={['Sigiloso', 'gray']} />}
        </Group>
      }
    >
      <Group gap="xs" role="group" aria-label="Atos">
        <Atos processo={processo} />
        <Fills slot={acoesDoProcesso} props={aberto} />
      </Group>
      {aberto.emCurso && !emMaos && <ForaDasMaos processo={processo} />}
      <Resumo processo={processo} />
      <Exigencias processo={processo} />
      <Pedido processo={processo} />
      <Fills slot={secoesDoProcesso} props={aberto} />
      <Andamentos processoId={processoId} visivel={processo.visivel} />
    </Page>
  );
}

export default function Processo() {
  const { id = '' } = useParams();
  return (
    <Registro
      query={useQuery(VerProcessoNoGabinete, { id })}
      pick={({ processo }) => processo}
      titulos={['Processo', 'Processo não encontrado']}
    >
      {(processo) => <Pagina key={processo.id} processo={processo} />}
    </Registro>
  );
}
