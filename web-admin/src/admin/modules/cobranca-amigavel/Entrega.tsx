import { Alert, Group, Stack, Text } from '@mantine/core';
import { IconMailForward, IconPrinter } from '@tabler/icons-react';
import { useMutation } from '@/shared/api';
import { count, instant, number } from '@/shared/format';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { ActionButton, DialogButton, Section, Status } from '@/shared/ui';
import { Arquivos } from '../tarefas/Arquivos';
import { Ocorrencias } from '../tarefas/Ocorrencias';
import { ImprimirAvisos, PostarCampanha, type CampanhaVistaFragment, type SituacaoDoAviso } from './cobranca.generated';
import { Postagem } from './dialogos';
import { SITUACOES } from './palavras';

type Impressao = NonNullable<CampanhaVistaFragment['impressoes']>[number];

const NAO_IMPRESSOS = { title: 'Não foram impressos', description: 'Estes avisos já não servem como foram emitidos.' };

function Impressos({ id, criadaEm, impressaoDeAvisos: resumo }: Impressao) {
  return (
    <TarefaProgress id={id} label="Imprimindo os avisos">
      {resumo && resumo.avisos > 0 && (
        <Stack gap={6}>
          <Text size="sm" fw={600}>
            {count(resumo.avisos, 'aviso impresso', 'avisos impressos')} em {instant(criadaEm)}
          </Text>
          <Arquivos tarefaId={id} />
        </Stack>
      )}
    </TarefaProgress>
  );
}

/** How far the letters have got, with the printing and the posting. */
export function Entrega({ campanha, emite }: { campanha: CampanhaVistaFragment; emite: boolean }) {
  const { id: campanhaId, entregas, impressoes = [] } = campanha;
  const [imprimir, postar] = [useMutation(ImprimirAvisos), useMutation(PostarCampanha)];
  const quantos = (qual: SituacaoDoAviso) => entregas.find(({ situacao }) => situacao === qual)?.avisos ?? 0;
  const [aImprimir, aPostar] = [quantos('A_IMPRIMIR') + quantos('EMAIL_RECUSADO'), quantos('IMPRESSO')];
  const [ultima] = impressoes;
  const aguardando = ultima?.impressaoDeAvisos?.aguardandoBanco ?? 0;
  const ocupada = [campanha.emissao, ultima].some((tarefa) =>
    ['PENDENTE', 'EXECUTANDO'].includes(tarefa?.estado ?? ''),
  );
  if (entregas.length === 0) return null;

  const acoes = emite && !ocupada && (
    <>
      {aImprimir + aPostar > 0 && (
        <ActionButton
          variant={aImprimir > 0 ? 'filled' : 'default'}
          leftSection={<IconPrinter size={18} stroke={1.6} aria-hidden />}
          action={() => imprimir({ input: { campanhaId, reimprimir: aImprimir === 0 } })}
        >
          {aImprimir > 0 ? `Imprimir ${count(aImprimir, 'aviso', 'avisos')}` : 'Imprimir de novo'}
        </ActionButton>
      )}
      {aPostar > 0 && (
        <DialogButton
          variant="filled"
          icon={IconMailForward}
          dialog={(fechar) => (
            <Postagem
              title={`Postagem de ${count(aPostar, 'aviso impresso', 'avisos impressos')}`}
              onClose={fechar}
              postar={(dia) => postar({ input: { campanhaId, dia } })}
            />
          )}
        >
          Registrar a postagem
        </DialogButton>
      )}
    </>
  );
  return (
    <>
      <Section title="Entrega" actions={acoes}>
        <Group gap="lg">
          {entregas.map(({ situacao, avisos }) => (
            <Text key={situacao} size="sm" fw={600}>
              <Status of={SITUACOES[situacao]} /> {number(avisos)}
            </Text>
          ))}
        </Group>
        {aguardando > 0 && aImprimir > 0 && (
          <Alert color="yellow">
            {count(aguardando, 'aviso ficou', 'avisos ficaram')} para depois, porque o banco ainda não registrou a guia.
          </Alert>
        )}
        {impressoes.map((impressao) => (
          <Impressos key={impressao.id} {...impressao} />
        ))}
      </Section>
      {ultima && <Ocorrencias tarefaId={ultima.id} erros={NAO_IMPRESSOS} />}
    </>
  );
}
