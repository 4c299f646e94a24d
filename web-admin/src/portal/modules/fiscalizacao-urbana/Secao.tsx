import { Text } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { localPorExtenso, Medida, TIPO_URBANO, Vistorias } from '@/shared/fiscalizacao-urbana';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { Loaded, Section } from '@/shared/ui';
import { MinhaFiscalizacaoUrbana } from './minha-fiscalizacao.generated';

function Fiscalizacao({ id }: { id: string }) {
  return (
    <Loaded query={useQuery(MinhaFiscalizacaoUrbana, { id })}>
      {({ processo }) => {
        if (!processo?.fiscalizacaoUrbana) return null;
        const { medidas, vistorias, ...lugar } = processo.fiscalizacaoUrbana;
        return (
          <>
            {medidas.length > 0 && (
              <Section title="O que a fiscalização determinou" description={localPorExtenso(lugar)}>
                {[...medidas].reverse().map((medida) => (
                  <Medida key={medida.id} medida={medida} />
                ))}
                {medidas.some(({ encerradaEm }) => !encerradaEm) && (
                  <Text size="sm">
                    Já regularizou, precisa de mais prazo ou discorda? Escreva neste processo, e anexe fotos ou
                    documentos. Isso não suspende o prazo, a interdição nem o embargo.
                  </Text>
                )}
              </Section>
            )}
            <Vistorias vistorias={vistorias} />
          </>
        );
      }}
    </Loaded>
  );
}

export default function Secao({ tipo, processoId }: ProcessoAberto) {
  return tipo === TIPO_URBANO ? <Fiscalizacao id={processoId} /> : null;
}
